package dev.dualcam.ui.develop;

/** What the pointer and the arrow keys do on the preview. */
enum Tool {
    NONE,
    CROP,
    PICK_GREY
}
