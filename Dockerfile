FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist dist
RUN ln -s /app/dist/server/cli/main.js /usr/local/bin/cash && install -d -o node -m 700 /data
USER node
ENV CASH_DATA_DIR=/data CASH_HOST=0.0.0.0
VOLUME /data
EXPOSE 4200
ENTRYPOINT ["cash"]
