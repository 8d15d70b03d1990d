/** What a process gives back, and the formats that it can be sent in. */
@NullMarked
package org.lisawps.processes.output;

import org.jspecify.annotations.NullMarked;
