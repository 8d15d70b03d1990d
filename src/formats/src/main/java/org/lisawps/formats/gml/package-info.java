/** GML 2, 3.1 and 3.2, read without a schema; and the writing of XML. */
@NullMarked
package org.lisawps.formats.gml;

import org.jspecify.annotations.NullMarked;
