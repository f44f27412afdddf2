name: An idea
description: Something that Dualcam should do, or a camera that it should know.
body:
  - type: textarea
    id: need
    attributes:
      label: What you are trying to do, and what is in the way
    validations:
      required: true
