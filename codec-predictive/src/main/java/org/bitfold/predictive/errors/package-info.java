/**
 * Codes the errors of predicted samples: quickly with prefix codes, or more tightly with a range
 * coder.
 */
@NullMarked
package org.bitfold.predictive.errors;

import org.jspecify.annotations.NullMarked;
