services:
  shop:
    image: shop
    environment:
      SERVER_PORT: ${SHOP_PORT:-8080}
      LOGGING_LEVEL_ROOT: debug
