/** What the server does for its clients, apart from HTTP: it keeps models, and runs jobs on them. */
@NullMarked
package org.cutset.server.service;

import org.jspecify.annotations.NullMarked;
