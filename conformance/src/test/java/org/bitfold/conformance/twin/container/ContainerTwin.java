package org.bitfold.conformance.twin.container;

import java.io.ByteArrayOutputStream;
import java.util.Iterator;

/**
 * A slow, obvious decoder of whole files, written from docs/format alone. Where it and the product
 * disagree, the product or the document is wrong.
 */
public final class ContainerTwin {
  private ContainerTwin() {}

  public static byte[] decode(byte[] file) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Iterator<RecordTwin> records = RecordTwin.split(file).iterator();
    while (records.hasNext()) {
      content.writeBytes(StreamTwin.decode(records));
    }
    return content.toByteArray();
  }
}
