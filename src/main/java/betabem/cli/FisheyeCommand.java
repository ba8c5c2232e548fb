package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem fisheye}. */
@Command(name = "fisheye", hidden = true)
final class FisheyeCommand {}
