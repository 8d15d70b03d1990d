/** The port through which a host turns a result into a layer. */
@NullMarked
package org.lisawps.processes.publish;

import org.jspecify.annotations.NullMarked;
