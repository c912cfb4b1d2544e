server:
  request-timeout: 10s

mail:
  host-name: smtp.example.org
  port: 465

datasource:
  default:
    max-pool-size: 50
