<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>twosteps</groupId>
    <artifactId>twosteps</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>twosteps-model</artifactId>
  <description>The pure model: ring, overlay, churn, protocol and engines.</description>

  <properties>
    <!-- The suite's tests exercise the lemmas. -->
    <covered.elsewhere>twosteps/model/lemmas/**</covered.elsewhere>
    <covered.branches>0.90</covered.branches>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Javadoc 17 crashes on a link to a record with nested types that it does not document. -->
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <additionalOptions>twosteps.model.lemmas.internal</additionalOptions>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- After the suite's tests: mvn -pl model jacoco:check@lemmas -->
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>lemmas</id>
            <configuration>
              <dataFile>../properties/suite/target/jacoco.exec</dataFile>
              <includes>${covered.elsewhere}</includes>
              <excludes>none</excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <version>1.30.2</version>
        <dependencies>
          <dependency>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-junit5-plugin</artifactId>
            <version>1.2.3</version>
          </dependency>
        </dependencies>
        <configuration>
          <threads>2</threads>
          <excludedClasses>twosteps.model.lemmas.*</excludedClasses>
          <!-- Every surviving mutant would run through them. Leaving them out can only lower the score. -->
          <excludedGroups>slow</excludedGroups>
          <mutationThreshold>85</mutationThreshold>
          <outputFormats>HTML,CSV</outputFormats>
          <jvmArgs>-XX:+UseSerialGC,-XX:TieredStopAtLevel=1,-Xmx1g,-Djqwik.database=</jvmArgs>
          <parseSurefireArgLine>false</parseSurefireArgLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
