package dev.dualcam.camera;

/** Something that some cameras can do. The window shows the screens that its camera's capabilities can fill. */
public interface Capability {}
