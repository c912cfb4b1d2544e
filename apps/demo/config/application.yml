server:
  port: 8080
  request-timeout: 30s
  max-body-size: 1MB

mail:
  host-name: localhost
  recipients:
    - ops@example.org
  password: ${SMTP_PASSWORD:for-development-only}

datasource:
  default:
    username: shop
    password: for-development-only
    max-pool-size: 10
  # Each entry takes what it does not state from the default.
  sources:
    - name: orders
      url: postgres://localhost/orders
    - name: reports
      url: postgres://localhost/reports
      max-pool-size: 2
      idle-timeout: 1m
