package org.ogl.internal.auto;

/** A place in the node graph. An undirected one has the higher node as its target. */
record Link(int target, int source) {}
