<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.debye</groupId>
    <artifactId>debye-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>debye-trajectory</artifactId>
  <description>Frames stripped, made whole, evaluated in parallel and journalled</description>

  <dependencies>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
