FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY db db
COPY docs docs
COPY web web
COPY src/main src/main
RUN mvn -B --quiet -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --no-create-home burnlab \
    && install -d -o burnlab -g burnlab -m 700 /data
COPY --from=build /build/target/burnlab.jar /opt/burnlab.jar
USER 10001
WORKDIR /data
VOLUME /data
ENV BURNLAB_HOST=0.0.0.0 BURNLAB_PORT=7070 BURNLAB_DATA=/data
EXPOSE 7070
# Bash can speak HTTP by itself, so the image needs no client.
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$BURNLAB_PORT && printf 'GET /health HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
# Java's own default is a quarter of the container's memory.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/burnlab.jar"]
CMD ["serve"]
