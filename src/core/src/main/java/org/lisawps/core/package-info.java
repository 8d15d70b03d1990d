/** What every part of the library shares: errors, warnings, progress and threads. */
@NullMarked
package org.lisawps.core;

import org.jspecify.annotations.NullMarked;
