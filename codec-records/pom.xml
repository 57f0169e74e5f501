<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bitfold</groupId>
    <artifactId>bitfold-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>bitfold-codec-records</artifactId>
  <description>Tables, logs, JSON, XML and SQLite files, coded by column.</description>

  <dependencies>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-entropy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-matching</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-recognise</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
