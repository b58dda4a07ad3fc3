<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.debye</groupId>
    <artifactId>debye-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>debye-core</artifactId>
  <description>Topologies, selections, the force field and the solvent seams</description>
</project>
