/** The contract between a node or command and its hosts: operations, ports and settings. */
@NullMarked
package org.backshift.operation;

import org.jspecify.annotations.NullMarked;
