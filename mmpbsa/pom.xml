<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.debye</groupId>
    <artifactId>debye-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>debye-mmpbsa</artifactId>
  <description>End-state binding free energies</description>

  <dependencies>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-trajectory</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-md</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-gb</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
