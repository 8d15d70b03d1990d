<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lisawps</groupId>
    <artifactId>lisa-wps</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lisa-standalone</artifactId>
  <description>WPS, WMS and WFS on embedded Jetty, and the command line</description>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lisawps</groupId>
      <artifactId>lisa-processes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lisawps</groupId>
      <artifactId>lisa-page</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${lisa.root}/licenses/both</directory>
        <targetPath>META-INF/lisa-wps-licenses</targetPath>
      </resource>
      <resource>
        <directory>${lisa.root}/licenses/standalone</directory>
        <targetPath>META-INF/lisa-wps-licenses</targetPath>
      </resource>
      <resource>
        <directory>${lisa.root}</directory>
        <targetPath>META-INF/lisa-wps-licenses</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/lisa-wps.jar</outputFile>
              <filters>
                <filter>
                  <!-- This one jar holds much of GeoTools, with its raster libraries and test data. We take what features and
                       coordinate systems need. JarContentsIT checks that it is enough, and that the rest stays out. -->
                  <artifact>org.datasyslab:geotools-wrapper</artifact>
                  <includes>
                    <include>org/geotools/**</include>
                    <!-- The EPSG database, grid shifts, matrices, units and patterns. -->
                    <include>org/hsqldb/**</include>
                    <include>au/com/objectix/**</include>
                    <include>org/ejml/**</include>
                    <include>pabeles/**</include>
                    <include>javax/measure/**</include>
                    <include>jakarta/inject/**</include>
                    <include>si/uom/**</include>
                    <include>systems/uom/**</include>
                    <include>tech/units/**</include>
                    <include>tech/uom/**</include>
                    <include>com/google/re2j/**</include>
                    <include>META-INF/services/org.geotools.*</include>
                    <include>META-INF/services/javax.measure.*</include>
                    <include>META-INF/services/tech.units.*</include>
                    <include>META-INF/services/java.sql.Driver</include>
                  </includes>
                  <excludes>
                    <exclude>org/geotools/coverage/**</exclude>
                    <exclude>org/geotools/gce/**</exclude>
                    <exclude>org/geotools/grid/**</exclude>
                    <exclude>org/geotools/image/**</exclude>
                    <exclude>org/geotools/process/geometry/**</exclude>
                    <exclude>org/geotools/process/raster/**</exclude>
                    <exclude>org/geotools/process/vector/**</exclude>
                    <exclude>META-INF/services/org.geotools.*coverage.*</exclude>
                    <exclude>META-INF/services/org.geotools.process.*</exclude>
                    <!-- Only GeoServer evaluates the functions of filters, and some of them need rasters. -->
                    <exclude>META-INF/services/org.geotools.*Function*</exclude>
                    <!-- The step above has copied these two lists. -->
                    <exclude>META-INF/services/org.geotools.util.ConverterFactory</exclude>
                    <exclude>META-INF/services/org.geotools.referencing.operation.MathTransformProvider</exclude>
                    <!-- This list names a class that GeoTools no longer has. -->
                    <exclude>META-INF/services/org.geotools.feature.AttributeTypeFactory</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- SQLite's native library stays for Linux, macOS and Windows, on x86-64 and arm64. -->
                  <artifact>org.xerial:sqlite-jdbc</artifact>
                  <excludes>
                    <exclude>org/sqlite/native/FreeBSD/**</exclude>
                    <exclude>org/sqlite/native/Linux-Android/**</exclude>
                    <exclude>org/sqlite/native/*/arm/**</exclude>
                    <exclude>org/sqlite/native/*/armv*/**</exclude>
                    <exclude>org/sqlite/native/*/ppc64/**</exclude>
                    <exclude>org/sqlite/native/*/riscv64/**</exclude>
                    <exclude>org/sqlite/native/*/x86/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- The rest of this library needs Guava. -->
                  <artifact>org.wololo:flatgeobuf</artifact>
                  <includes>
                    <include>org/wololo/flatgeobuf/generated/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <!-- These would overwrite each other. META-INF/lisa-wps-licenses has them all. -->
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/NOTICE*</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.lisawps.standalone.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Implementation-Vendor>lisa-wps</Implementation-Vendor>
                    <Multi-Release>true</Multi-Release>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- This comes after the plug-in above, since its second step changes the finished jar. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm-commons</artifactId>
            <version>9.9.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <!-- Two of GeoTools' services need JAI, whose licence is not free. The jar gets their lists without them. -->
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${project.build.outputDirectory}" overwrite="true">
                  <zipfileset src="${org.datasyslab:geotools-wrapper:jar}">
                    <include name="META-INF/services/org.geotools.util.ConverterFactory"/>
                    <include name="META-INF/services/org.geotools.referencing.operation.MathTransformProvider"/>
                  </zipfileset>
                  <filterchain>
                    <linecontainsregexp negate="true">
                      <regexp pattern="InterpolationConverterFactory|WarpTransform2DProvider"/>
                    </linecontainsregexp>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>lambda-classes</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java sourcefile="${project.basedir}/src/build/java/LambdaClasses.java" classpathref="maven.plugin.classpath"
                      fork="true" failonerror="true">
                  <arg file="${project.build.directory}/lisa-wps.jar"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
