package org.bitfold.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ServiceLoader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.GzipCodec;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class OldJavaTest {
  /** Loads Bitfold's classes afresh, and refuses those that Java 8 would refuse. */
  private static final class Java8Loader extends ClassLoader {
    private static final int MAJOR_VERSION_OFFSET = 6;
    private static final int JAVA_8 = 52;

    Java8Loader() {
      super(OldJavaTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("org.bitfold.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) {
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        if (ByteBuffer.wrap(bytes).getShort(MAJOR_VERSION_OFFSET) > JAVA_8) {
          throw new UnsupportedClassVersionError(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final ClassLoader java8 = new Java8Loader();

  @Test
  void everyInstalledCodecCanBeCreated() {
    assertThat(ServiceLoader.load(CompressionCodec.class, java8))
        .extracting(CompressionCodec::getDefaultExtension)
        .contains(".bfz", ".gz");
  }

  @Test
  void otherFilesAreOpenedAsBefore() {
    assertThat(codecOf("lines.txt")).isNull();
    assertThat(codecOf("lines.gz")).isInstanceOf(GzipCodec.class);
  }

  @Test
  void usingABfzSaysWhichJavaItNeeds() {
    CompressionCodec codec = codecOf("lines.bfz");
    assertNeedsJava17(() -> CodecPool.getDecompressor(codec));
    assertNeedsJava17(() -> codec.createInputStream(InputStream.nullInputStream()));
    assertNeedsJava17(() -> codec.createOutputStream(OutputStream.nullOutputStream()));
  }

  private static void assertNeedsJava17(ThrowingCallable use) {
    assertThatThrownBy(use)
        .isInstanceOf(UnsupportedClassVersionError.class)
        .hasMessageStartingWith("Bitfold needs Java 17");
  }

  private CompressionCodec codecOf(String file) {
    Configuration conf = new Configuration(false);
    conf.setClassLoader(java8);
    // Hadoop keeps the services that it found first, but a listed class replaces one of them.
    conf.set("io.compression.codecs", "org.bitfold.hadoop.BitfoldCodec");
    return new CompressionCodecFactory(conf).getCodec(new Path(file));
  }
}
