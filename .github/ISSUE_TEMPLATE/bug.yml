name: Something is wrong
description: A fault that needs no camera to show, as in the library, developing or an installer.
body:
  - type: textarea
    id: steps
    attributes:
      label: What you did, what happened, and what you expected
      description: If it also happens with the demo camera, say so.
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version and system
      description: From the About box, or from `dualcam --version`.
    validations:
      required: true
