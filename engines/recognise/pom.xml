<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bitfold</groupId>
    <artifactId>bitfold-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bitfold-recognise</artifactId>
  <description>Tells what a stream holds, and where. Not an API.</description>

  <dependencies>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
