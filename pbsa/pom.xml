<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.debye</groupId>
    <artifactId>debye-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>debye-pbsa</artifactId>
  <description>Finite-difference Poisson-Boltzmann and its non-polar terms</description>

  <dependencies>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>com.googlecode.matrix-toolkits-java</groupId>
      <artifactId>mtj</artifactId>
      <version>1.0.4</version>
      <exclusions>
        <!-- Native libraries, which the sparse solvers do not need. -->
        <exclusion>
          <groupId>com.github.fommil.netlib</groupId>
          <artifactId>all</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-formats</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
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
