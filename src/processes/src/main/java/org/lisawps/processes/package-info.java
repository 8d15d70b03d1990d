/** The processes as GeoTools sees them, the same on every host. */
@NullMarked
package org.lisawps.processes;

import org.jspecify.annotations.NullMarked;
