# Wrong on purpose, to show the check. It is laid over compose.yml.
services:
  shop:
    environment:
      SERVER_MAX_BODY_SIZE: 10 megs
