# Wrong on purpose, to show the report.
server:
  request-timeout: soon

mail:
  port: 70000
  recipients: [ops@example.org, nobody]

datasource:
  sources:
    - name: orders
      ulr: postgres://localhost/orders
