<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cutset</groupId>
    <artifactId>cutset-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pedigree-adapter</artifactId>
  <description>Pedigrees and loci, and their translation to networks</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>
      org.cutset.pedigree.spi.genetics.*,
      org.cutset.pedigree.internal.descent.*,
      org.cutset.pedigree.internal.linkage.*,
      org.cutset.pedigree.internal.panel.*
    </mutation.classes>
  </properties>

  <dependencies>
    <dependency><groupId>org.cutset</groupId><artifactId>engine</artifactId></dependency>
    <dependency><groupId>com.github.samtools</groupId><artifactId>htsjdk</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
