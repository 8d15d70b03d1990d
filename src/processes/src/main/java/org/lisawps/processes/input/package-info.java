/** What a process is given, read strictly: a value that cannot be read is an error, never the default. */
@NullMarked
package org.lisawps.processes.input;

import org.jspecify.annotations.NullMarked;
