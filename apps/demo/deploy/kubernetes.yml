apiVersion: v1
kind: ConfigMap
metadata:
  name: shop
data:
  NODE_ENV: prod
  MAIL_RECIPIENTS: orders@example.org
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
spec:
  selector:
    matchLabels: { app: shop }
  template:
    metadata:
      labels: { app: shop }
    spec:
      containers:
        - name: web
          image: shop
          envFrom:
            - configMapRef: { name: shop }
          env:
            - name: SMTP_PASSWORD
              valueFrom:
                secretKeyRef: { name: smtp, key: password }
