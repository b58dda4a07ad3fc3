<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.debye</groupId>
    <artifactId>debye-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>debye-colvars</artifactId>
  <description>Collective variables, biases and adaptive multilevel splitting</description>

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
    <dependency>
      <groupId>org.debye</groupId>
      <artifactId>debye-md</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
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
              <test>ContactsTest</test>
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
              <test>ContactsTest</test>
              <argLine>${vector.jvm} -XX:+UseSerialGC -Ddebye.vectorBits=${other.bits}</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
