package example.zlib;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.bitfold.FileFormat;
import org.bitfold.Settings;

/** Files that hold one zlib stream at the default level, through the JDK's own classes. */
@AutoService(FileFormat.class)
public final class ZlibFormat implements FileFormat {
  @Override
  public String name() {
    return "zlib";
  }

  @Override
  public byte[] magic() {
    return new byte[] {0x78, (byte) 0x9C};
  }

  @Override
  public InputStream read(InputStream packed, Settings settings) {
    return new InflaterInputStream(packed);
  }

  @Override
  public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
    DeflaterOutputStream out = new DeflaterOutputStream(sink);
    original.transferTo(out);
    // Only a success writes the stream's end, so that a part never looks like the whole.
    out.finish();
  }
}
