<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars of a Spark installation, which cluster/standalone copies. It has no parent, so that Spark's own versions hold. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.debye</groupId>
  <artifactId>debye-spark-runtime</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>
</project>
