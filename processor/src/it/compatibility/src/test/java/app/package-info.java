/**
 * A program as a user of 0.1.0 wrote it. It must compile with every release, so it uses nothing
 * newer. If a change to Hueproof needs an edit here, that change breaks users' programs too.
 */
package app;
