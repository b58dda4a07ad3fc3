<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.debye</groupId>
    <artifactId>debye-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>debye-rism</artifactId>
  <description>1D- and 3D-RISM, and their solvent files</description>

  <dependencies>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <!-- It declares its test library as a dependency. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>vectors-128</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>VectorTwinTest</test>
              <argLine>${vector.jvm} -XX:+UseSerialGC -XX:MaxVectorSize=16</argLine>
            </configuration>
          </execution>
          <execution>
            <id>vectors-other</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${other.skip}</skip>
              <test>VectorTwinTest</test>
              <argLine>${vector.jvm} -XX:+UseSerialGC -Ddebye.vectorBits=${other.bits}</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
