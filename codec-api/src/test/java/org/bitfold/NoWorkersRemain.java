package org.bitfold;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test that leaves one of Bitfold's threads running. */
final class NoWorkersRemain implements AfterEachCallback {
  @Override
  public void afterEach(ExtensionContext context) throws InterruptedException {
    TestData.assertNoWorkersRemain();
  }
}
