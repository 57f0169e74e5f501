package org.bitfold.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** ImageIO's PNG, on 8-bit PPM and PGM files. Turning a file into an image is not timed. */
final class PngSubject implements Subject {
  private static final Pattern HEADER =
      Pattern.compile("P([56])\\s+(\\d{1,5})\\s+(\\d{1,5})\\s+255\\s");

  private final IdentityHashMap<byte[], BufferedImage> images = new IdentityHashMap<>();
  private @Nullable BufferedImage decoded;

  PngSubject() {
    ImageIO.setUseCache(false);
  }

  static boolean accepts(byte[] file) {
    Matcher header = header(file);
    return header.lookingAt()
        && file.length - header.end()
            == Long.parseLong(header.group(2))
                * Long.parseLong(header.group(3))
                * (header.group(1).equals("5") ? 1 : 3);
  }

  private static Matcher header(byte[] file) {
    return HEADER.matcher(new String(file, 0, Math.min(64, file.length), ISO_8859_1));
  }

  @Override
  public void compress(byte[] original, Buffer packed) throws IOException {
    ImageIO.write(image(original), "png", packed);
  }

  @Override
  public int decompress(byte[] packed, byte[] original) throws IOException {
    decoded = ImageIO.read(new ByteArrayInputStream(packed));
    return decoded.getHeight();
  }

  @Override
  public boolean restored(byte[] original, byte[] output, int length) throws IOException {
    return decoded != null && Arrays.equals(pixels(decoded), pixels(image(original)));
  }

  private BufferedImage image(byte[] file) throws IOException {
    BufferedImage image = images.get(file);
    if (image == null) {
      Matcher header = header(file);
      if (!accepts(file) || !header.lookingAt()) {
        throw new IOException(
            "ImageIO is measured on whole, plain 8-bit PPM and PGM files only, and --quick cuts long files");
      }
      int width = Integer.parseInt(header.group(2));
      int height = Integer.parseInt(header.group(3));
      image =
          new BufferedImage(
              width,
              height,
              header.group(1).equals("5")
                  ? BufferedImage.TYPE_BYTE_GRAY
                  : BufferedImage.TYPE_3BYTE_BGR);
      image
          .getRaster()
          .setDataElements(
              0, 0, width, height, Arrays.copyOfRange(file, header.end(), file.length));
      images.put(file, image);
    }
    return image;
  }

  private static byte[] pixels(BufferedImage image) {
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }
}
