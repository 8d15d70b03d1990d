/** Maps and legends, drawn from the bundled SLD files. */
@NullMarked
package org.lisawps.processes.draw;

import org.jspecify.annotations.NullMarked;
