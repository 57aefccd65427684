/** What several families are made of: regressor terms, ARIMA parts and smoothers. */
@NullMarked
package org.backshift.model.shared;

import org.jspecify.annotations.NullMarked;
