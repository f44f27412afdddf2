name: I have a camera
description: Tell us what happened with your camera, whether it worked or not.
body:
  - type: markdown
    attributes:
      value: >
        **Keep its batteries in, and open no webcam program, until its pictures are saved.**
        Either would wipe its memory.
  - type: input
    id: camera
    attributes:
      label: The camera
      description: The brand and model on its case, and whether its cable is USB or serial.
    validations:
      required: true
  - type: textarea
    id: outcome
    attributes:
      label: What happened
      description: What you did, and what Dualcam said.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The report
      description: >
        With the camera plugged in and the window closed, run `dualcam report`, and drag `dualcam-report.zip` here.
        It holds no picture or sound, and erases nothing.
