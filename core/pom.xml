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
              <test>ForceFieldTest</test>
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
              <test>ForceFieldTest</test>
              <argLine>${vector.jvm} -XX:+UseSerialGC -Ddebye.vectorBits=${other.bits}</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
