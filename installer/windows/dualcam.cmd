@"%~dp0..\dualcam-console.exe" %*
