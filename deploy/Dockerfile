# One service, named by SERVICE. The first stage is the same for all three, so it is built once.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects ingest-service,fit-service,report-service --also-make package

FROM eclipse-temurin:17-jre
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app /app
USER 1001
ENV QUARKUS_HTTP_HOST=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-XX:+ExitOnOutOfMemoryError", \
  "-XX:ThreadPriorityPolicy=1", "-XX:JavaPriority1_To_OSPriority=15", "-XX:CompilerThreadPriority=5", "-XX:-PrintWarnings", "-jar", "/app/quarkus-run.jar"]
