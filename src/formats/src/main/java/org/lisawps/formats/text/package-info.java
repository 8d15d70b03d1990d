/** What the formats without types or a declared encoding share. */
@NullMarked
package org.lisawps.formats.text;

import org.jspecify.annotations.NullMarked;
