package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** What a command has found, for scripts and for people. */
record Outcome(ExitCode exitCode, ObjectNode json, Text text) {}
