/** Maps and legends, drawn from the bundled SLD files. */
@NullMarked
package org.lisawps.standalone.draw;

import org.jspecify.annotations.NullMarked;
