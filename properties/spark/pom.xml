<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>twosteps</groupId>
    <artifactId>twosteps-properties</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>twosteps-spark</artifactId>
  <description>Campaigns on a Spark cluster. Built only with -Dwith-spark.</description>

  <properties>
    <covered.packages>twosteps/spark/**</covered.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>twosteps</groupId>
      <artifactId>twosteps-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>runnable</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/twosteps-spark.jar</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Spark's jars, laid out as in a Spark installation: the launcher's class path, and the test cluster's home. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/spark-home/jars</outputDirectory>
              <includeScope>compile</includeScope>
              <excludeGroupIds>twosteps,net.jqwik,org.junit,org.webjars,it.unimi,info.picocli,me.tongfei,de.uni-freiburg,com.j2html</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests start the packaged jar. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
