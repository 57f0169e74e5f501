<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bitfold</groupId>
    <artifactId>bitfold-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>bitfold-conformance</artifactId>
  <description>The tests that hold the formats and sizes: twins, fixtures, fuzz targets and the corpus.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-bundle</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The sweeps here run long enough for the optimising compiler to pay. -->
    <profile>
      <id>sweeps</id>
      <properties>
        <test.jit>-XX:TieredStopAtLevel=4</test.jit>
      </properties>
    </profile>
    <!-- The examples are projects of their own, with plain builds. The linters read them here. -->
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>examples</id>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/../examples/rle-codec/src/main/java</root>
                    <root>${project.basedir}/../examples/rle-codec/src/test/java</root>
                    <root>${project.basedir}/../examples/guess-codec/src/main/java</root>
                    <root>${project.basedir}/../examples/guess-codec/src/test/java</root>
                    <root>${project.basedir}/../examples/zlib-format/src/main/java</root>
                    <root>${project.basedir}/../examples/library-use/src/main/java</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/example-classes</outputDirectory>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=example</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
