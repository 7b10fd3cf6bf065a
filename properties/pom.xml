<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>twosteps</groupId>
    <artifactId>twosteps</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>twosteps-properties</artifactId>
  <description>Everything that checks the model.</description>
  <packaging>pom</packaging>

  <modules>
    <module>suite</module>
    <module>cli</module>
    <module>benchmarks</module>
  </modules>

  <profiles>
    <profile>
      <id>spark</id>
      <activation>
        <property>
          <name>with-spark</name>
        </property>
      </activation>
      <modules>
        <module>spark</module>
      </modules>
    </profile>

    <!-- The examples are a project of their own, without this build's checks. So they are checked from here. -->
    <profile>
      <id>check-examples</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes>
                  <include>src/**/*.java</include>
                  <include>examples/src/**/*.java</include>
                  <include>examples/adversaries/*.java</include>
                  <include>examples/claims/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <configuration>
              <sourceDirectories>
                <directory>${project.basedir}/src/main/java</directory>
                <directory>${project.basedir}/examples/src</directory>
                <directory>${project.basedir}/examples/adversaries</directory>
                <directory>${project.basedir}/examples/claims</directory>
              </sourceDirectories>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
