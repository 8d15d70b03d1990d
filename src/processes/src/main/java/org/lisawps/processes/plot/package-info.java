/** Statistical plots, drawn with JFreeChart in the colours of the bundled SLD files. */
@NullMarked
package org.lisawps.processes.plot;

import org.jspecify.annotations.NullMarked;
