# docs/self-hosting.md gives the steps.
services:
  cash:
    build: .
    restart: unless-stopped
    ports: ['127.0.0.1:4200:4200']
    environment:
      CASH_DATABASE_URL: mysql://cash:${DATABASE_PASSWORD:?Put DATABASE_PASSWORD in .env}@database/cash
      CASH_PUBLIC_URL: ${CASH_PUBLIC_URL:-}
    volumes: ['backups:/data']
    depends_on:
      database:
        condition: service_healthy

  database:
    image: mariadb:10.11
    restart: unless-stopped
    environment:
      MARIADB_DATABASE: cash
      MARIADB_USER: cash
      MARIADB_PASSWORD: ${DATABASE_PASSWORD}
      MARIADB_RANDOM_ROOT_PASSWORD: 'yes'
    volumes: ['database:/var/lib/mysql']
    healthcheck:
      test: [CMD, healthcheck.sh, --connect, --innodb_initialized]
      interval: 5s
      retries: 20

volumes:
  backups:
  database:
